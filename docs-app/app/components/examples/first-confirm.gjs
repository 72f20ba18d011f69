import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class Drafts extends Component {
  @service modalDialog;

  @tracked drafts = 3;

  discard = async () => {
    const isSure = await this.modalDialog.confirm({
      title: 'Discard all drafts?',
      message: 'They cannot be recovered afterwards.',
      confirmLabel: 'Discard',
      destructive: true,
    });
    if (isSure) this.drafts = 0;
  };

  <template>
    <button type="button" {{on "click" this.discard}}>Discard drafts</button>
    <output>{{this.drafts}} drafts</output>
  </template>
}
