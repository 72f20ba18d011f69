import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { EmberWormhole } from 'ember-aloft';

export default class MovingForm extends Component {
  @tracked pane = 'inbox-pane';

  move = (event) => {
    event.preventDefault();
    this.pane = this.pane === 'inbox-pane' ? 'reading-pane' : 'inbox-pane';
  };

  <template>
    <div id="inbox-pane" class="pane"><b>Inbox</b></div>
    <div id="reading-pane" class="pane"><b>Reading pane</b></div>

    <EmberWormhole @to={{this.pane}}>
      <form {{on "submit" this.move}}>
        <label>
          Reply
          <input name="reply" placeholder="Type, then press Enter" />
        </label>
        <button type="submit">Move to the other pane</button>
      </form>
    </EmberWormhole>
  </template>
}
