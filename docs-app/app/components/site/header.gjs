import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { LinkTo } from '@ember/routing';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { ModalDialog } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import Icon from './icon.gjs';
import Navigation from './navigation.gjs';
import Search from './search.gjs';
import ThemeToggle from './theme-toggle.gjs';

function skipToContent() {
  const main = document.querySelector('main');
  main.tabIndex = -1;
  main.focus();
}

export default class Header extends Component {
  @service router;

  @tracked isSearching = false;
  @tracked isMenuOpen = false;

  open = (dialog) => (this[dialog] = true);
  close = () => (this.isSearching = this.isMenuOpen = false);

  listen = modifier(() => {
    const onKey = (event) => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.isSearching = true;
    };
    addEventListener('keydown', onKey);
    this.router.on('routeWillChange', this.close);
    return () => {
      removeEventListener('keydown', onKey);
      this.router.off('routeWillChange', this.close);
    };
  });

  <template>
    <header class="header" {{this.listen}}>
      <button type="button" class="button skip" {{on "click" skipToContent}}>
        Skip to content
      </button>
      <button
        type="button"
        class="icon-button menu-button"
        aria-label="Menu"
        {{on "click" (fn this.open "isMenuOpen")}}
      ><Icon @name="menu" /></button>
      <LinkTo class="brand" @route="index">
        <img src="logo.svg" alt="" width="28" height="28" />
        ember-aloft
      </LinkTo>
      <nav class="shortcuts" aria-label="Shortcuts">
        <LinkTo @route="page" @model="getting-started">Manual</LinkTo>
        <LinkTo @route="page" @model="playground">Playground</LinkTo>
        <LinkTo @route="page" @model="api">API</LinkTo>
      </nav>
      <button
        type="button"
        class="search-button"
        aria-keyshortcuts="Control+K Meta+K"
        {{on "click" (fn this.open "isSearching")}}
      >
        <Icon @name="search" />
        <span>Search</span>
        <kbd aria-hidden="true">Ctrl K</kbd>
      </button>
      <ThemeToggle />
    </header>

    {{#if this.isSearching}}
      <Search @onClose={{this.close}} />
    {{/if}}

    {{#if this.isMenuOpen}}
      <ModalDialog
        @onClose={{this.close}}
        @translucentOverlay={{true}}
        @targetAttachment="none"
        class="site-menu"
        aria-label="Menu"
      >
        <button
          type="button"
          class="icon-button"
          aria-label="Close the menu"
          {{on "click" this.close}}
        ><Icon @name="close" /></button>
        <Navigation />
      </ModalDialog>
    {{/if}}
  </template>
}
