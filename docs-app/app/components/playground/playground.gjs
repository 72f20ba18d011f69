import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { tether } from 'ember-aloft';
import { modifier } from 'ember-modifier';
import highlightTemplate from '../site/highlight-template.js';
import Source from '../site/source.gjs';
import Controls from './controls.gjs';
import draggable from './draggable.js';
import Settings from './settings.js';
import './playground.css';

const centre = modifier((box) => {
  box.scrollTo(
    (box.scrollWidth - box.clientWidth) / 2,
    (box.scrollHeight - box.clientHeight) / 2,
  );
});

const words = ({ top, left }) => `${top || 'pinned'} ${left || 'pinned'}`;

const LONG = 'This element has more to say than there is room for. '.repeat(14);

/** A virtual target, such as a place on a map. Nothing announces its moves. */
const movingPoint = {
  getBoundingClientRect: () =>
    document.getElementById('playground-point')?.getBoundingClientRect() ??
    new DOMRect(),
  get contextElement() {
    return document.querySelector('.field-content');
  },
};

export default class Playground extends Component {
  settings = new Settings();

  @tracked marks = [];
  @tracked updates = [];
  @tracked moves = 0;

  get target() {
    const { isLink, isPoint } = this.settings;
    if (isPoint) return movingPoint;
    return isLink ? '#playground-link' : '#playground-target';
  }

  onRepositioned = () => this.moves++;

  onUpdate = ({ attachment, targetAttachment }) => {
    const update = `${words(attachment)} → ${words(targetAttachment)}`;
    this.updates = [update, ...this.updates].slice(0, 4);
  };

  watchMarks = modifier((element) => {
    const observer = new MutationObserver(() => {
      this.marks = [
        ...[...element.classList].filter((name) => name.includes('tether-')),
        ...Object.entries(element.dataset).map(
          ([name, value]) => `data-${name}="${value}"`,
        ),
      ];
    });
    observer.observe(element, {
      attributeFilter: ['class', 'data-side', 'data-align', 'data-detached'],
    });
    return () => observer.disconnect();
  });

  <template>
    <div class="playground">
      <div class="field" role="group" aria-label="Scrolling box" {{centre}}>
        <div class="field-content">
          <button
            id="playground-target"
            type="button"
            aria-keyshortcuts="ArrowUp ArrowRight ArrowDown ArrowLeft"
            {{draggable}}
          >
            {{#if this.settings.isLink}}
              <span class="sentence">Drag me and
                <u id="playground-link">my<br />wrapped</u>
                link</span>
            {{else}}
              Drag me
            {{/if}}
            {{#if this.settings.isPoint}}<span
                id="playground-point"
              ></span>{{/if}}
          </button>
          {{#let this.settings.options as |options|}}
            <div
              id="playground-element"
              class={{if this.settings.usesPlacement "has-arrow"}}
              {{this.watchMarks}}
              {{tether
                this.target
                attachment=options.attachment
                targetAttachment=options.targetAttachment
                placement=options.placement
                flip=options.flip
                slide=options.slide
                boundary=options.boundary
                padding=options.padding
                arrowPadding=options.arrowPadding
                fitHeight=options.fitHeight
                fitWidth=options.fitWidth
                inline=options.inline
                follow=options.follow
                gap=options.gap
                offset=options.offset
                targetOffset=options.targetOffset
                constraints=options.constraints
                hideWhenDetached=options.hideWhenDetached
                onUpdate=this.onUpdate
                onRepositioned=this.onRepositioned
              }}
            >
              {{#if this.settings.isLong}}
                <p tabindex="0">{{LONG}}</p>
              {{else}}
                Element
              {{/if}}
            </div>
          {{/let}}
        </div>
      </div>

      <Controls @settings={{this.settings}} />
    </div>

    <div class="readouts">
      <Source
        @files={{array
          (hash name="Template" html=(highlightTemplate this.settings.template))
        }}
      />
      <section class="readout" aria-labelledby="playground-classes">
        <h2 id="playground-classes">Classes</h2>
        <ul>
          {{#each this.marks as |mark|}}<li>{{mark}}</li>{{/each}}
        </ul>
      </section>
      <section class="readout" aria-labelledby="playground-events">
        <h2 id="playground-events">Events</h2>
        <ul>
          <li><b>repositioned</b> × {{this.moves}}</li>
          {{#each this.updates as |update|}}
            <li><b>update</b> {{update}}</li>
          {{/each}}
        </ul>
      </section>
    </div>
  </template>
}
