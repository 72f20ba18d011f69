import { registerDestructor } from '@ember/destroyable';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class Drafts extends Component {
  @service modalDialog;

  @tracked drafts = 3;

  discard = async () => {
    // The question closes if this component goes, as it does on Back.
    const asking = new AbortController();
    registerDestructor(this, () => asking.abort());

    const isSure = await this.modalDialog.confirm({
      title: 'Discard all drafts?',
      message: 'They cannot be recovered afterwards.',
      confirmLabel: 'Discard',
      destructive: true,
      signal: asking.signal,
    });
    if (isSure) this.drafts = 0;
  };

  <template>
    <button type="button" {{on "click" this.discard}}>Discard drafts</button>
    <output>{{this.drafts}} drafts</output>
  </template>
}
