import { LinkTo } from '@ember/routing';
import arrive from '../components/site/arrive.js';
import Showcase from '../components/site/showcase.gjs';

const FEATURES = [
  {
    slug: 'modal-dialogs',
    code: '<Modal>',
    title: 'Accessible modals',
    text: 'Dialogs, drawers and sheets, with focus, Escape and scroll lock. Selects and toasts keep working.',
  },
  {
    slug: 'tooltip',
    code: '<Tooltip>',
    title: 'Tooltips in one line',
    text: 'For the pointer, the keyboard and touch. One can serve a whole chart, and a closed one adds no element.',
  },
  {
    slug: 'popover',
    code: '<Popover>',
    title: 'Popovers that nest',
    text: 'A small dialog or a hover card beside your own button. Selects, menus and modals open from it, and close in order.',
  },
  {
    slug: 'menu',
    code: '<Menu>',
    title: 'Menus with every key',
    text: 'Your own buttons and links as items, with submenus, right click, typeahead and focus that comes back.',
  },
  {
    slug: 'placement',
    code: '{{tether}}',
    title: 'Stays attached',
    text: 'Flips, slides and follows through scrollers, transforms, shadow roots and SVG, and is not clipped.',
  },
  {
    slug: 'wormholes',
    code: '<EmberWormhole>',
    title: 'Moves live DOM',
    text: 'Render anywhere, with no wrapper. State, typed text and focus come along when the destination changes.',
  },
  {
    slug: 'opening-from-code',
    code: 'await modalDialog.confirm()',
    title: 'Dialogs as promises',
    text: 'Ask a question in one line, or open your own component and await its typed answer.',
  },
  {
    slug: 'styling',
    code: '[data-state="closing"]',
    title: 'Animated in CSS alone',
    text: 'Exits play even when an if block or a route change removes the dialog, and tests wait for them.',
  },
  {
    slug: 'migration',
    code: '{{#modal-dialog}}',
    title: 'Keeps your templates',
    text: 'Replaces ember-modal-dialog, ember-wormhole and ember-tether, with their arguments, classes and imports.',
  },
];

<template>
  <main class="home" {{arrive}}>
    <div class="hero">
      <div>
        <h1>Everything that <em>floats above</em> an Ember page</h1>
        <p class="lead">
          Modals, tooltips, popovers, menus and wormholes in one addon, for
          Ember 3.28 to 7.
        </p>
        <div class="hero-links">
          <LinkTo class="button primary" @route="page" @model="getting-started">
            Get started
          </LinkTo>
          <LinkTo class="button" @route="page" @model="playground">
            Open the playground
          </LinkTo>
        </div>
      </div>
      <Showcase />
    </div>

    <ul class="features">
      {{#each FEATURES as |feature|}}
        <li>
          <code>{{feature.code}}</code>
          <h2>
            <LinkTo @route="page" @model={{feature.slug}}>
              {{feature.title}}
            </LinkTo>
          </h2>
          <p>{{feature.text}}</p>
        </li>
      {{/each}}
    </ul>
  </main>
</template>
