import {
  EmberTether,
  EmberWormhole,
  Menu,
  Modal,
  ModalDialog,
  Popover,
  TetherDialog,
} from 'ember-aloft';

/** Every way to render a block elsewhere. They expect `#t` and `#far`. */
export const KINDS = {
  wormhole: <template>
    <EmberWormhole @to="far">{{yield}}</EmberWormhole>
  </template>,
  'wormhole in place': <template>
    <EmberWormhole @renderInPlace={{true}}>{{yield}}</EmberWormhole>
  </template>,
  'wormhole with an element': <template>
    <EmberWormhole @renderInPlace={{true}} class="row">{{yield}}</EmberWormhole>
  </template>,
  'waiting wormhole': <template>
    <EmberWormhole
      @to="far"
      @waitForDestination={{true}}
    >{{yield}}</EmberWormhole>
  </template>,
  'nested wormholes': <template>
    <EmberWormhole @to="far"><EmberWormhole
        @renderInPlace={{true}}
      ><EmberWormhole
          @to="far"
        >{{yield}}</EmberWormhole></EmberWormhole></EmberWormhole>
  </template>,
  modal: <template>
    <Modal>{{yield}}</Modal>
  </template>,
  dialog: <template>
    <ModalDialog @translucentOverlay={{true}}>{{yield}}</ModalDialog>
  </template>,
  'dialog in place': <template>
    <ModalDialog @renderInPlace={{true}}>{{yield}}</ModalDialog>
  </template>,
  'dialog elsewhere': <template>
    <ModalDialog
      @destinationElementId="far"
      @overlayPosition="sibling"
    >{{yield}}</ModalDialog>
  </template>,
  'tether dialog': <template>
    <TetherDialog @target="#t" @hasOverlay={{false}}>{{yield}}</TetherDialog>
  </template>,
  tether: <template>
    <EmberTether @target="#t" @placement="bottom">{{yield}}</EmberTether>
  </template>,
  'tether elsewhere': <template>
    <EmberTether
      @target="#t"
      @placement="bottom"
      @bodyElement="#far"
    >{{yield}}</EmberTether>
  </template>,
  'tether in place': <template>
    <EmberTether
      @target="#t"
      @placement="bottom"
      @bodyElement={{false}}
    >{{yield}}</EmberTether>
  </template>,
  popover: <template>
    <Popover @open={{true}} @target="#t" as |popover|><popover.Content
      >{{yield}}</popover.Content></Popover>
  </template>,
  menu: <template>
    <Menu @open={{true}} as |menu|><i {{menu.trigger}}></i><menu.Content
      >{{yield}}</menu.Content></Menu>
  </template>,
  'tether with no target': <template>
    <EmberTether>{{yield}}</EmberTether>
  </template>,
};
