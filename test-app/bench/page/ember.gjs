import { trackedObject } from '@ember/reactive/collections';
import {
  EmberTether,
  EmberWormhole,
  ModalDialog,
  tether,
  TetherDialog,
  Tooltip,
} from 'ember-aloft';
import 'ember-aloft/ember-modal-structure.css';
import { modifier } from 'ember-modifier';
import tippy from 'tippy.js';
import { bootApp } from './boot';
import { OPTIONS } from './libraries';

export const state = trackedObject({ pairs: [], buttons: [] });

const is = (a, b) => a === b;
const close = () => (state.shown = undefined);
const withTippy = modifier(
  (element) => tippy(element, { content: 'Hint' }).destroy,
);

const Page = <template>
  <button id="opener" type="button">Open</button>
  <div id="destination"></div>
  {{#each state.pairs as |pair|}}
    {{#if state.tethered}}
      <div
        class="float"
        {{tether
          pair.target
          attachment=OPTIONS.attachment
          targetAttachment=OPTIONS.targetAttachment
          constraints=OPTIONS.constraints
        }}
      >Tip</div>
    {{else}}
      <div class="float">Tip</div>
    {{/if}}
  {{/each}}

  {{#each state.buttons}}
    {{#if (is state.tooltip "aloft")}}
      <button type="button" class="hinted">Go<Tooltip @text="Hint" /></button>
    {{else if (is state.tooltip "tippy")}}
      <button type="button" class="hinted" {{withTippy}}>Go</button>
    {{else}}
      <button type="button">Go</button>
    {{/if}}
  {{/each}}

  {{#if (is state.shown "<EmberWormhole>")}}
    <EmberWormhole @to="destination"><p class="content">Text</p></EmberWormhole>
  {{else if (is state.shown "<ModalDialog>")}}
    <ModalDialog @onClose={{close}}><h2 class="content">Title</h2><button
        type="button"
      >OK</button></ModalDialog>
  {{else if (is state.shown "<TetherDialog>")}}
    <TetherDialog @target="#opener" @placement="bottom" @onClose={{close}}><p
        class="content"
      >Text</p></TetherDialog>
  {{else if (is state.shown "<EmberTether>")}}
    <EmberTether @target="#opener" @placement="bottom"><p
        class="content"
      >Text</p></EmberTether>
  {{else if (is state.shown "tether modifier")}}
    <p class="content" {{tether "#opener" placement="bottom"}}>Text</p>
  {{/if}}
</template>;

export const boot = () =>
  bootApp(
    <template>
      <div><Page /></div>
    </template>,
  );
