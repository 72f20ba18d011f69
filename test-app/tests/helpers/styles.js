import appearance from 'ember-aloft/ember-modal-appearance.css?raw';
import structure from 'ember-aloft/ember-modal-structure.css?raw';

/** Loads both stylesheets for each test. `this.css(text)` adds rules. */
export function setupStyles(hooks) {
  const style = document.createElement('style');
  hooks.beforeEach(function () {
    style.textContent = structure + appearance;
    document.head.append(style);
    this.css = (text) => style.append(text);
  });
  hooks.afterEach(() => style.remove());
}
