import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import Icon from './icon.gjs';

const KEY = 'ember-aloft-theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

/** Browsers that block storage throw. The choice then lasts for the visit. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export default class ThemeToggle extends Component {
  @tracked chosen = withStorage((storage) => storage.getItem(KEY));
  @tracked isSystemDark = systemDark.matches;

  get isDark() {
    return this.chosen ? this.chosen === 'dark' : this.isSystemDark;
  }

  toggle = () => {
    this.chosen = this.isDark ? 'light' : 'dark';
    withStorage((storage) => storage.setItem(KEY, this.chosen));
  };

  apply = modifier(() => {
    document.documentElement.dataset.theme = this.isDark ? 'dark' : 'light';
    const follow = () => (this.isSystemDark = systemDark.matches);
    systemDark.addEventListener('change', follow);
    return () => systemDark.removeEventListener('change', follow);
  });

  <template>
    <button
      type="button"
      class="icon-button"
      aria-label={{if this.isDark "Use the light theme" "Use the dark theme"}}
      {{this.apply}}
      {{on "click" this.toggle}}
    ><Icon @name={{if this.isDark "sun" "moon"}} /></button>
  </template>
}
