import type EmberTether from './components/ember-tether.gts';
import type EmberWormhole from './components/ember-wormhole.gts';
import type ModalDialogOutlet from './components/modal-dialog-outlet.gts';
import type ModalDialog from './components/modal-dialog.gts';
import type TetherDialog from './components/tether-dialog.gts';
import type tether from './modifiers/tether.ts';

/** What loose-mode templates can name. An app's Glint registry extends this. */
export default interface EmberAloftRegistry {
  EmberTether: typeof EmberTether;
  'ember-tether': typeof EmberTether;
  EmberWormhole: typeof EmberWormhole;
  'ember-wormhole': typeof EmberWormhole;
  ModalDialog: typeof ModalDialog;
  'modal-dialog': typeof ModalDialog;
  ModalDialogOutlet: typeof ModalDialogOutlet;
  'modal-dialog-outlet': typeof ModalDialogOutlet;
  TetherDialog: typeof TetherDialog;
  'tether-dialog': typeof TetherDialog;
  tether: typeof tether;
}
