import { module, test } from 'qunit';
// The function is private, so it is imported by path.
import { decideEscape } from '../../../addon/dist/layers/dismiss/decide-escape.js';

const NOTHING = {
  popupClosed: false,
  popupIsLeaving: false,
  defaultPrevented: false,
  propagationStopped: false,
  focus: 'other',
  focusTookLastPress: false,
};
const again = { focusTookLastPress: true };

// prettier-ignore
const TABLE = {
  'nothing happened':                         ['close', {}],
  'a popup closed':                           ['leave-open', { popupClosed: true }],
  'another popup closed':                     ['leave-open', { popupClosed: true, ...again }],
  'a popup started to fade':                  ['leave-open', { popupIsLeaving: true }],
  'a handler claimed it':                     ['leave-open', { defaultPrevented: true }],
  'a handler claimed it again':               ['leave-open', { defaultPrevented: true, ...again }],
  'a shut menu button claimed it':            ['close', { defaultPrevented: true, focus: 'collapsed-button' }],
  'a shut combobox claimed it':               ['leave-open', { defaultPrevented: true, focus: 'collapsed-field' }],
  'a handler stopped it':                     ['leave-open', { propagationStopped: true }],
  'a handler stopped it again':               ['close', { propagationStopped: true, ...again }],
  'a shut select stopped it':                 ['close', { propagationStopped: true, focus: 'collapsed-button' }],
  'a shut combobox stopped it':               ['close', { propagationStopped: true, focus: 'collapsed-field' }],
  'it was in a popup that stayed open':       ['leave-open', { focus: 'popup' }],
  'it was again in a popup that stayed open': ['close', { focus: 'popup', ...again }],
};

module('layers | deciding on Escape', function () {
  test.each('when', TABLE, function (assert, [decision, observed]) {
    assert.strictEqual(decideEscape({ ...NOTHING, ...observed }), decision);
  });
});
