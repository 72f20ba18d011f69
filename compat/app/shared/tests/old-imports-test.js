import {
  EmberTether,
  EmberWormhole,
  ModalDialog,
  TetherDialog,
} from 'ember-aloft';
import initializer from 'ember-aloft/instance-initializers/add-modals-container';
import Service from 'ember-aloft/services/modal-dialog';
import OldModalDialog from 'ember-modal-dialog/components/modal-dialog';
import OldTetherDialog from 'ember-modal-dialog/components/tether-dialog';
import oldInitializer from 'ember-modal-dialog/instance-initializers/add-modals-container';
import OldService from 'ember-modal-dialog/services/modal-dialog';
import OldEmberTether from 'ember-tether/components/ember-tether';
import OldEmberWormhole from 'ember-wormhole/components/ember-wormhole';
import { test } from 'qunit';

test('old import paths give the same modules as new ones', function (assert) {
  assert.true(OldModalDialog === ModalDialog, 'modal-dialog');
  assert.true(OldTetherDialog === TetherDialog, 'tether-dialog');
  assert.true(OldEmberTether === EmberTether, 'ember-tether');
  assert.true(OldEmberWormhole === EmberWormhole, 'ember-wormhole');
  assert.true(OldService === Service, 'service');
  assert.true(oldInitializer === initializer, 'initializer');
});
