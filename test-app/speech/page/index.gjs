// Renders the fixture that the address names: `?fixture=menu&side=native`.
import 'ember-aloft/ember-modal-structure.css';
import 'ember-aloft/ember-modal-appearance.css';
import 'ember-aloft/popups.css';
import { bootApp } from '../../bench/page/boot';
import * as menus from './menus.gjs';
import * as modals from './modals.gjs';
import * as popups from './popups.gjs';

const query = new URLSearchParams(location.search);
const Fixture = { ...menus, ...modals, ...popups }[query.get('fixture')][
  query.get('side')
];

bootApp(
  <template>
    <main>
      <div><button type="button" id="start">Start</button></div>
      <div><Fixture /></div>
      <div><button type="button">Finish</button></div>
    </main>
  </template>,
);
