import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Popover } from 'ember-aloft';

export default class Rename extends Component {
  @tracked isOpen = false;
  @tracked name = 'Morning flight';

  // A stray click does not throw away what was typed. Escape still closes.
  setOpen = (isOpen, { reason }) => {
    if (reason !== 'outside') this.isOpen = isOpen;
  };

  save = (event) => {
    event.preventDefault();
    this.name = new FormData(event.target).get('title').trim();
    this.isOpen = false;
  };

  <template>
    <Popover @open={{this.isOpen}} @onOpenChange={{this.setOpen}} as |popover|>
      <button type="button" {{popover.trigger}}>Rename</button>
      <popover.Content>
        <form {{on "submit" this.save}}>
          <label>Title
            <input
              name="title"
              value={{this.name}}
              required
              pattern=".*\S.*"
              title="More than spaces"
            /></label>
          <button type="submit">Save</button>
        </form>
      </popover.Content>
    </Popover>
    <output>{{this.name}}</output>
  </template>
}
