import { array, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import {
  EmberTether,
  EmberWormhole,
  Menu,
  Modal,
  ModalDialog,
  ModalDialogOutlet,
  Popover,
  TetherDialog,
  Tooltip,
  tether,
} from 'ember-aloft';

declare const button: HTMLElement;
declare const bar: SVGRectElement | null;
declare const shadow: ShadowRoot;
declare const close: () => void;
declare const setOpen: (open: boolean) => void;
declare const needsValue: (value: string) => void;

export class Branded extends ModalDialog {
  containerClassNames = ['brand'];
}

const FullScreen = ModalDialog.extend({
  containerClassNames: 'full-screen-modal',
  targetAttachment: 'none',
});

const Far = EmberWormhole.extend({ destinationElementId: 'far' });

export class Prefixed extends EmberTether {
  get classPrefix() {
    return 'own';
  }
}

export const Right = <template>
  <Far>Hi</Far>
  <Prefixed @target={{button}} @placement="auto" @padding={{8}} />
  <Modal @onClose={{close}} @animatable={{true}} class="wide">Hi</Modal>

  <Tooltip @target={{button}} @text="Saves" @delay={{0}} class="small" />
  <Tooltip @delegate="rect" as |match|>{{match.dataset.value}}</Tooltip>
  <Popover @open={{true}} @onOpenChange={{setOpen}} @placement="top" as |p|>
    <button type="button" {{p.trigger}}>{{if p.isOpen "Hide" "Show"}}</button>
    <p.Content class="wide">
      <button type="button" {{on "click" p.close}}>Done</button>
    </p.Content>
  </Popover>
  <Menu as |m|>
    <button type="button" {{m.trigger}}>Actions</button>
    <m.Content><a href="/" {{m.item}}>Home</a></m.Content>
  </Menu>

  <EmberWormhole @to="footer" @waitForDestination={{true}}>Hi</EmberWormhole>
  <EmberWormhole @destinationElement={{shadow}} @renderInPlace={{false}} />
  <EmberWormhole @renderInPlace={{true}} @tagName="span" class="wide" />

  <ModalDialog
    @onClose={{close}}
    @overlayPosition="sibling"
    role="alertdialog"
  >Hi</ModalDialog>
  <ModalDialog
    @tetherTarget={{bar}}
    @targetAttachment="top middle"
    @attachment="bottom middle"
    @offset="14px 0"
  />
  <TetherDialog @target={{button}} @close={{close}} @container-class="tip" />
  <Branded @translucentOverlay={{true}} />
  <FullScreen @containerClassNames={{array "a" "b"}} />
  <ModalDialogOutlet />

  <EmberTether
    class="tip"
    @target="#bar"
    @attachment="top left"
    @constraints={{array (hash to="window" attachment="together" pin=true)}}
  >Hi</EmberTether>
  <div {{tether bar attachment="top left"}}></div>
</template>;

export const Wrong = <template>
  {{! @glint-expect-error: an unknown argument }}
  <EmberWormhole @too="footer" />
  {{! @glint-expect-error: a flag is a boolean }}
  <EmberWormhole @to="footer" @renderInPlace="yes" />
  {{! @glint-expect-error: nothing is yielded }}
  <EmberWormhole @to="footer" as |value|>{{value}}</EmberWormhole>

  {{! @glint-expect-error: a handler is a function }}
  <ModalDialog @onClose="close" />
  {{! @glint-expect-error: a handler gets no arguments }}
  <ModalDialog @onClose={{needsValue}} />
  {{! @glint-expect-error: an unknown position }}
  <ModalDialog @overlayPosition="child" />
  {{! @glint-expect-error: a subclass keeps the signature }}
  <FullScreen @hasOverlay="no" />
  {{! @glint-expect-error: a number is no target }}
  <TetherDialog @target={{1}} />
  {{! @glint-expect-error: a modal is not positioned }}
  <Modal @tetherTarget={{button}} />
  {{! @glint-expect-error: a modal has no old spellings }}
  <Modal @close={{close}} />
  {{! @glint-expect-error: the outlet takes no arguments }}
  <ModalDialogOutlet @onClose={{close}} />

  {{! @glint-expect-error: a delegate is a selector }}
  <Tooltip @delegate={{button}} />
  {{! @glint-expect-error: the handler gets a boolean }}
  <Popover @onOpenChange={{needsValue}} />
  <Popover as |p|>
    {{! @glint-expect-error: only a menu has items }}
    <a href="/" {{p.item}}>Home</a>
  </Popover>
  <Menu as |m|>
    {{! @glint-expect-error: the content takes no arguments }}
    <m.Content @placement="top" />
  </Menu>

  {{! @glint-expect-error: constraints are a list }}
  <EmberTether @constraints="window" />
  {{! @glint-expect-error: a number is no target }}
  <div {{tether 1}}></div>
  {{! @glint-expect-error: an attachment is a string }}
  <div {{tether button attachment=1}}></div>
</template>;
