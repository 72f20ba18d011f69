import type { TOC } from '@ember/component/template-only';
import Popup, { type PopupState } from './popup.gts';

export interface ContentSignature {
  Element: HTMLDivElement;
  Blocks: { default: [] };
}

export interface ContentState extends PopupState {
  readonly isRendered: boolean;
  readonly id: string;
  readonly className: string;
  readonly role: string;
}

/** What a popover or a menu shows while it is open. */
export const Content: TOC<
  ContentSignature & { Args: { state: ContentState } }
> = <template>
  {{~#if @state.isRendered~}}
    <Popup
      @state={{@state}}
      id={{@state.id}}
      class={{@state.className}}
      role={{@state.role}}
      tabindex="-1"
      ...attributes
    >{{yield}}</Popup>
  {{~/if~}}
</template>;
