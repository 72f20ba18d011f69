import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu } from 'ember-aloft';

const ORDERS = ['Date', 'Name', 'Price'];

export default class CheckedItems extends Component {
  @tracked order = 'Date';
  @tracked showsPast = false;

  isOrder = (order) => order === this.order;
  sortBy = (order) => (this.order = order);
  togglePast = () => (this.showsPast = !this.showsPast);

  <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>View</button>
      <m.Content>
        <button
          type="button"
          {{m.item checked=this.showsPast keepOpen=true}}
          {{on "click" this.togglePast}}
        >Past flights</button>
        <hr />
        <div role="group">
          <h3>Sort by</h3>
          {{#each ORDERS as |order|}}
            <button
              type="button"
              {{m.item radio=true checked=(this.isOrder order)}}
              {{on "click" (fn this.sortBy order)}}
            >{{order}}</button>
          {{/each}}
        </div>
      </m.Content>
    </Menu>
    <output>{{if this.showsPast "All" "Coming"}}
      flights, by
      {{this.order}}</output>
  </template>
}
