import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu, Modal, Popover, Tooltip } from 'ember-aloft';

/** The four components, at work on one card. */
export default class Showcase extends Component {
  @tracked status = 'Booked for 05:30';
  @tracked isReminding = true;
  @tracked isAsking = false;

  toggleReminder = () => (this.isReminding = !this.isReminding);
  ask = () => (this.isAsking = true);
  close = () => (this.isAsking = false);

  report = (status) => {
    this.status = status;
    this.close();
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
          <Tooltip @delay={{100}}>A light west wind</Tooltip>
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
              <button
                type="button"
                class="primary"
                {{on "click" popover.close}}
              >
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
                role="menuitemcheckbox"
                aria-checked="{{this.isReminding}}"
                {{m.item keepOpen=true}}
                {{on "click" this.toggleReminder}}
              >Remind me</button>
              <hr />
              <button type="button" {{m.item}} {{on "click" this.ask}}>
                Cancel the flight…
              </button>
            </m.Content>
          </Menu>
        </div>
      </div>
      <code class="showcase-code">import { Menu, Modal, Popover, Tooltip } from
        'ember-aloft';</code>
    </div>

    {{#if this.isAsking}}
      <Modal
        @onClose={{this.close}}
        @translucentOverlay={{true}}
        @animatable={{true}}
        role="alertdialog"
      >
        <h2>Cancel this flight?</h2>
        <p>Your seat goes to the next person on the list.</p>
        <div class="actions">
          <button type="button" {{on "click" this.close}}>Keep it</button>
          <button
            type="button"
            class="primary"
            {{on "click" (fn this.report "Cancelled")}}
          >Cancel it</button>
        </div>
      </Modal>
    {{/if}}
  </template>
}
