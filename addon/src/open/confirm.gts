import type { TOC } from '@ember/component/template-only';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { modifier } from 'ember-modifier';
import type { ModalArgs } from '../dialog/signature.ts';
import { scrolls } from '../dom/tabbable.ts';
import { inPhase } from '../phases.ts';
import type { ConfirmData } from './input.ts';
import type { DialogContentArgs } from './types.ts';

/** The arguments of a confirm's `<Modal>`. They win over the app's defaults for its dialogs. */
export const CONFIRM_ARGUMENTS: ModalArgs = {
  role: 'alertdialog',
  translucentOverlay: true,
  side: false,
  closeLabel: false,
  initialFocus: '',
};

/**
 * Says which button takes the first focus. If the message is too long to show,
 * the confirm button does not, so that Space scrolls and does not agree.
 */
const chooseFirstFocus = modifier(
  (footer: HTMLElement, [isDestructive]: [boolean]) =>
    inPhase('stack', () => {
      const [cancel, confirm] = footer.querySelectorAll('button');
      cancel!.autofocus = isDestructive;
      confirm!.autofocus = !isDestructive && !scrolls(footer.parentElement!);
    }),
);

/** The content of `modalDialog.confirm()`. */
export const Confirm: TOC<{ Args: DialogContentArgs<ConfirmData, boolean> }> =
  <template>
    <h2>{{@data.title}}</h2>
    {{#if @data.message}}
      <p>{{@data.message}}</p>
    {{/if}}
    <footer {{chooseFirstFocus @data.destructive}}>
      <button
        type="button"
        value="false"
        class="aloft-button"
        {{on "click" (fn @close false)}}
      >{{@data.cancelLabel}}</button>
      <button
        type="button"
        value="true"
        class="aloft-button
          {{if @data.destructive 'aloft-danger' 'aloft-primary'}}"
        {{on "click" (fn @close true)}}
      >{{@data.confirmLabel}}</button>
    </footer>
  </template>;
