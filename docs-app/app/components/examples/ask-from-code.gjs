import { registerDestructor } from '@ember/destroyable';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

const ConfirmDelete = <template>
  <h2>Delete {{@data.name}}?</h2>
  <footer>
    <button type="button" {{on "click" (fn @close false)}}>Keep</button>
    <button
      type="button"
      class="aloft-button aloft-danger"
      {{on "click" (fn @close true)}}
    >
      Delete
    </button>
  </footer>
</template>;

export default class AskFromCode extends Component {
  @service modalDialog;

  @tracked result = 'Not asked yet';

  ask = async () => {
    // The question closes if this component goes, as it does on Back.
    const asking = new AbortController();
    registerDestructor(this, () => asking.abort());

    const answer = await this.modalDialog.open(ConfirmDelete, {
      data: { name: 'logbook.csv' },
      signal: asking.signal,
    });
    this.result = `Resolved with ${answer}`;
  };

  <template>
    <button type="button" {{on "click" this.ask}}>Delete a file</button>
    <output>{{this.result}}</output>
  </template>
}
