import { registerDestructor } from '@ember/destroyable';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu, Popover, Tooltip } from 'ember-aloft';

/** A tooltip, a popover, a menu and a confirm, at work on one card. */
export default class Showcase extends Component {
  @service modalDialog;

  @tracked status = 'Booked for 05:30';
  @tracked isReminding = true;

  toggleReminder = () => (this.isReminding = !this.isReminding);
  report = (status) => (this.status = status);

  ask = async () => {
    // The question closes if this component goes, as it does on Back.
    const asking = new AbortController();
    registerDestructor(this, () => asking.abort());

    const isSure = await this.modalDialog.confirm({
      title: 'Cancel this flight?',
      message: 'Your seat goes to the next person on the list.',
      confirmLabel: 'Cancel it',
      cancelLabel: 'Keep it',
      destructive: true,
      signal: asking.signal,
    });
    if (isSure) this.report('Cancelled');
  };

  <template>
    <div class="showcase" data-example="showcase">
      <div class="flight">
        <img src="logo.svg" alt="" />
        <div>
          <b>Sunrise over Bristol</b>
          <output>{{this.status}}</output>
        </div>
        <button type="button" class="button wind">
          6 kn
          <Tooltip @text="A light west wind" @delay={{100}} />
        </button>

        <div class="flight-actions">
          <Popover as |popover|>
            <button
              type="button"
              class="button"
              {{popover.trigger}}
            >Invite</button>
            <popover.Content class="invite">
              <h2>Invite a passenger</h2>
              <label>Email <input type="email" name="email" /></label>
              <button type="button" {{on "click" popover.close}}>
                Done
              </button>
            </popover.Content>
          </Popover>

          <Menu @matchTriggerWidth={{true}} @gap={{10}} as |m|>
            <button type="button" class="button" {{m.trigger}}>Change</button>
            <m.Content>
              <button
                type="button"
                {{m.item}}
                {{on "click" (fn this.report "Booked for 05:30")}}
              >Fly at sunrise</button>
              <button
                type="button"
                {{m.item}}
                {{on "click" (fn this.report "Booked for 19:00")}}
              >Fly at sunset</button>
              <button
                type="button"
                {{m.item checked=this.isReminding keepOpen=true}}
                {{on "click" this.toggleReminder}}
              >Remind me</button>
              <hr />
              <button
                type="button"
                data-destructive
                {{m.item}}
                {{on "click" this.ask}}
              >
                Cancel the flight…
              </button>
            </m.Content>
          </Menu>
        </div>
      </div>
      <code class="showcase-code">import { Menu, Modal, Popover, Tooltip } from
        'ember-aloft';</code>
    </div>
  </template>
}
