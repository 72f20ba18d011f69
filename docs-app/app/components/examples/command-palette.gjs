import { concat, fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';
import './command-palette.css';

const COMMANDS = [
  'Book a flight',
  'Check the wind',
  'Invite the crew',
  'Print the logbook',
];

class Palette extends Component {
  @tracked matches = COMMANDS;
  @tracked index = 0;

  isActive = (index) => index === this.index;

  search = (event) => {
    const query = event.target.value.trim().toLowerCase();
    this.matches = COMMANDS.filter((it) => it.toLowerCase().includes(query));
    this.index = 0;
  };

  onKey = (event) => {
    const { length } = this.matches;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!length || event.isComposing) return;
    if (step) this.index = (this.index + step + length) % length;
    else if (event.key === 'Enter') this.args.onRun(this.matches[this.index]);
    else return;
    event.preventDefault();
  };

  <template>
    <Modal @onClose={{@onClose}} class="palette" aria-label="Commands">
      <input
        role="combobox"
        aria-label="Command"
        aria-controls="commands"
        aria-expanded={{if this.matches "true" "false"}}
        aria-activedescendant={{if this.matches (concat "command-" this.index)}}
        placeholder="Type a command"
        {{on "input" this.search}}
        {{on "keydown" this.onKey}}
      />
      <div id="commands" role="listbox" aria-label="Matches">
        {{#each this.matches as |command index|}}
          <div
            id="command-{{index}}"
            role="option"
            aria-selected={{if (this.isActive index) "true" "false"}}
            {{on "click" (fn @onRun command)}}
          >{{command}}</div>
        {{/each}}
      </div>
      <p role="status">{{unless this.matches "No such command."}}</p>
    </Modal>
  </template>
}

export default class CommandPalette extends Component {
  @tracked isOpen = false;
  @tracked result = 'Nothing run';

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  run = (command) => {
    this.result = command;
    this.close();
  };

  <template>
    <button type="button" {{on "click" this.open}}>Commands</button>
    <output>{{this.result}}</output>

    {{#if this.isOpen}}
      <Palette @onRun={{this.run}} @onClose={{this.close}} />
    {{/if}}
  </template>
}
