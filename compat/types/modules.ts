import type * as Aloft from 'ember-aloft';
import type Service from 'ember-aloft/services/modal-dialog';
import type Registry from 'ember-aloft/template-registry';
// eslint-disable-next-line ember/no-test-support-import
import type { findDialogs } from 'ember-aloft/test-support';
import Tether, { Tether as NamedTether } from 'ember-aloft/tether';
import OldModalDialog from 'ember-modal-dialog/components/modal-dialog';
import OldTetherDialog from 'ember-modal-dialog/components/tether-dialog';
import type OldService from 'ember-modal-dialog/services/modal-dialog';
import OldEmberTether from 'ember-tether/components/ember-tether';
import OldEmberWormhole from 'ember-wormhole/components/ember-wormhole';
import { expectTypeOf } from 'expect-type';

// A declaration that fails to resolve is `any`, which `toEqualTypeOf` refuses.
expectTypeOf(OldModalDialog).toEqualTypeOf<typeof Aloft.ModalDialog>();
expectTypeOf(OldTetherDialog).toEqualTypeOf<typeof Aloft.TetherDialog>();
expectTypeOf(OldEmberTether).toEqualTypeOf<typeof Aloft.EmberTether>();
expectTypeOf(OldEmberWormhole).toEqualTypeOf<typeof Aloft.EmberWormhole>();
expectTypeOf<OldService>().toEqualTypeOf<Service>();
expectTypeOf<Service['openCount']>().toEqualTypeOf<number>();

// The registry has everything that is in an app's namespace, under both spellings.
type Exports = Omit<
  typeof Aloft,
  'Menu' | 'Modal' | 'ModalOutlet' | 'Popover' | 'Tooltip'
>;
expectTypeOf<Pick<Registry, keyof Exports>>().toEqualTypeOf<
  Pick<Exports, keyof Exports>
>();
expectTypeOf<Registry['ember-tether']>().toEqualTypeOf<
  Exports['EmberTether']
>();
expectTypeOf<Registry['ember-wormhole']>().toEqualTypeOf<
  Exports['EmberWormhole']
>();
expectTypeOf<Registry['modal-dialog']>().toEqualTypeOf<
  Exports['ModalDialog']
>();
expectTypeOf<Registry['modal-dialog-outlet']>().toEqualTypeOf<
  Exports['ModalDialogOutlet']
>();
expectTypeOf<Registry['tether-dialog']>().toEqualTypeOf<
  Exports['TetherDialog']
>();

expectTypeOf(NamedTether).toEqualTypeOf(Tether);
expectTypeOf<ReturnType<typeof findDialogs>>().toEqualTypeOf<HTMLElement[]>();

const tether = new Tether({
  element: '#tip',
  target: document.body,
  attachment: 'top left',
});
expectTypeOf(tether.position()).toEqualTypeOf<boolean>();
// @ts-expect-error: an unknown option
tether.setOptions({ attachement: 'top left' });

// @ts-expect-error: private modules are not exported
await import('ember-aloft/portal/portal');
