import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';
import { modifier } from 'ember-modifier';

export default class DrawerOrSheet extends Component {
  @tracked isOpen = false;
  @tracked isPhone = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  watchWidth = modifier(() => {
    const query = matchMedia('(max-width: 40rem)');
    const update = () => (this.isPhone = query.matches);
    query.addEventListener('change', update);
    update();
    return () => query.removeEventListener('change', update);
  });

  <template>
    <button type="button" {{on "click" this.open}} {{this.watchWidth}}>
      Filters
    </button>

    {{#if this.isOpen}}
      <Modal
        @side={{if this.isPhone "bottom" "end"}}
        @onClose={{this.close}}
        @closeLabel="Close"
      >
        <header><h2>Filters</h2></header>
        <label>Launch site <input name="site" /></label>
        <footer>
          <button type="button" {{on "click" this.close}}>Done</button>
        </footer>
      </Modal>
    {{/if}}
  </template>
}
