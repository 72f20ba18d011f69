// A page like an app's: a sticky header, a long table, and a small live list.
import { trustHTML } from '@ember/template';
import { Tooltip } from 'ember-aloft';
import { state } from './state';

const colour = (row) => trustHTML(`background: hsl(${row * 47} 70% 85%)`);
const width = (row) => trustHTML(`width: ${(row * 13) % 100}px`);

export const ELEMENTS_PER_ROW = 9;

export const Orders = <template>
  <header class="toolbar">
    <a href="#top">Orders</a>
    <a href="#top">Customers</a>
    <state.Overlays />
    <span id="outside">Signed in</span>
  </header>
  <main>
    <table>
      <tbody>
        {{#each state.rows as |row|}}
          <tr>
            <td><a href="#order-{{row}}">Order {{row}}</a></td>
            <td class="plain"><span
                class="badge"
                style={{colour row}}
              >Paid</span></td>
            <td class="plain"><div class="meter" style={{width row}}></div></td>
            <td><button type="button">Refund</button></td>
          </tr>
        {{/each}}
      </tbody>
    </table>
    {{#each state.buttons}}
      {{#if state.hasTooltips}}
        <button type="button" class="hinted">Go<Tooltip @text="Hint" /></button>
      {{else}}
        <button type="button" class="hinted">Go</button>
      {{/if}}
    {{/each}}
    <ul class="feed">
      {{#each state.feed as |number|}}<li>Payment {{number}}</li>{{/each}}
    </ul>
  </main>
</template>;
