import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { trustHTML } from '@ember/template';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import Icon from './icon.gjs';

const FOLDED_LINES = 45;

/** Shows `@files`: each has a `name` and highlighted `html`. */
export default class Source extends Component {
  @tracked index = 0;
  @tracked isExpanded = false;
  @tracked status = '';

  get file() {
    return this.args.files[this.index];
  }

  get hasChoice() {
    return this.args.files.length > 1;
  }

  get isLong() {
    return this.file.html.split('\n').length > FOLDED_LINES;
  }

  pressed = (index) => String(index === this.index);
  choose = (index) => (this.index = index);
  toggle = () => (this.isExpanded = !this.isExpanded);

  copy = async ({ currentTarget }) => {
    const code = currentTarget.closest('.source').querySelector('code');
    try {
      await navigator.clipboard.writeText(code.textContent);
      this.status = 'Copied';
    } catch {
      // There is no clipboard over plain HTTP.
      getSelection().selectAllChildren(code);
      this.status = 'Selected';
    }
    setTimeout(() => (this.status = ''), 2000);
  };

  <template>
    <div class="source" ...attributes>
      <div class="source-bar">
        <div class="source-names">
          {{#if this.hasChoice}}
            {{#each @files as |file index|}}
              <button
                type="button"
                aria-pressed={{this.pressed index}}
                {{on "click" (fn this.choose index)}}
              >{{file.name}}</button>
            {{/each}}
          {{else}}
            <span>{{this.file.name}}</span>
          {{/if}}
        </div>
        <span role="status">{{this.status}}</span>
        <button
          type="button"
          class="icon-button"
          aria-label="Copy {{this.file.name}}"
          {{on "click" this.copy}}
        ><Icon @name={{if this.status "check" "copy"}} /></button>
      </div>
      <pre
        class={{if this.isLong (unless this.isExpanded "folded")}}
        tabindex="0"
      ><code>{{trustHTML this.file.html}}</code></pre>
      {{#if this.isLong}}
        <button
          type="button"
          class="source-more"
          aria-expanded={{if this.isExpanded "true" "false"}}
          {{on "click" this.toggle}}
        >{{if this.isExpanded "Show less" "Show the whole file"}}</button>
      {{/if}}
    </div>
  </template>
}
