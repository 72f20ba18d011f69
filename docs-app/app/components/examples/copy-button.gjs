import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Tooltip } from 'ember-aloft';

export default class CopyButton extends Component {
  @tracked isCopied = false;

  copy = async () => {
    await navigator.clipboard.writeText(location.href);
    this.isCopied = true;
  };

  reset = () => (this.isCopied = false);

  <template>
    <button
      type="button"
      {{on "click" this.copy}}
      {{on "mouseenter" this.reset}}
      {{on "blur" this.reset}}
    >
      Copy the link
      <Tooltip @text={{if this.isCopied "Copied" "Copies this address"}} />
    </button>
  </template>
}
