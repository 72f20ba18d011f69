import { array, get } from '@ember/helper';
import { on } from '@ember/modifier';

const POINTS = ['top', 'middle', 'bottom'].flatMap((vertical) =>
  ['left', 'center', 'right'].map((horizontal) => `${vertical} ${horizontal}`),
);
const SIDES = ['top', 'right', 'bottom', 'left'].flatMap((side) => [
  `${side}-start`,
  side,
  `${side}-end`,
]);
const PLACEMENTS = [...SIDES, 'auto'];
const FALLBACKS = ['true', 'false', 'right, left', 'bottom-end, right'];

const is = (settings, name, value) => settings[name] === value;

const Point = <template>
  <fieldset class="points">
    <legend>{{@name}}</legend>
    <div>
      {{#each POINTS as |point|}}
        <input
          type="radio"
          name={{@name}}
          value={{point}}
          aria-label={{point}}
          checked={{is @settings @name point}}
        />
      {{/each}}
    </div>
  </fieldset>
</template>;

const Choice = <template>
  <label>
    {{@label}}
    <select name={{@name}} ...attributes>
      {{#each @values as |value|}}
        <option selected={{is @settings @name value}}>{{value}}</option>
      {{/each}}
    </select>
  </label>
</template>;

const Pixels = <template>
  <label class="range">
    {{if @label @label @name}}
    <span aria-hidden="true">{{get @settings @name}}px</span>
    <input
      type="range"
      name={{@name}}
      min={{@min}}
      max="40"
      value={{get @settings @name}}
    />
  </label>
</template>;

const Flag = <template>
  <label class="flag">
    <input
      type="checkbox"
      name={{@name}}
      checked={{get @settings @name}}
      ...attributes
    />
    {{@name}}
  </label>
</template>;

const Placement = <template>
  <div>
    <Choice
      @settings={{@settings}}
      @name="placement"
      @label="placement"
      @values={{PLACEMENTS}}
    />
    <Choice
      @settings={{@settings}}
      @name="fallbacks"
      @label="flip"
      @values={{FALLBACKS}}
    />
    <Choice
      @settings={{@settings}}
      @name="boundary"
      @label="boundary"
      @values={{array "clipping" "window"}}
    />
    <div class="pair">
      <Pixels @settings={{@settings}} @name="padding" @min="0" />
      <Pixels @settings={{@settings}} @name="arrowPadding" @min="0" />
      <Flag @settings={{@settings}} @name="fitHeight" />
      <Flag @settings={{@settings}} @name="fitWidth" />
      <Flag @settings={{@settings}} @name="slide" />
    </div>
  </div>
</template>;

const Attachment = <template>
  <div>
    <div class="pair">
      <Point @settings={{@settings}} @name="attachment" />
      <Point @settings={{@settings}} @name="targetAttachment" />
      <Pixels
        @settings={{@settings}}
        @name="offsetY"
        @label="offset y"
        @min="-40"
      />
      <Pixels
        @settings={{@settings}}
        @name="offsetX"
        @label="offset x"
        @min="-40"
      />
      <Pixels
        @settings={{@settings}}
        @name="targetOffsetY"
        @label="targetOffset y"
        @min="-40"
      />
      <Pixels
        @settings={{@settings}}
        @name="targetOffsetX"
        @label="targetOffset x"
        @min="-40"
      />
    </div>
    <Choice
      @settings={{@settings}}
      @name="to"
      @label="Constrain to"
      @values={{array "scrollParent" "window" "nothing"}}
    />
    <Choice
      @settings={{@settings}}
      @name="flip"
      @label="Flip"
      @values={{array "together" "element" "target" "both" "none"}}
      disabled={{@settings.isUnconstrained}}
    />
    <Flag
      @settings={{@settings}}
      @name="pin"
      disabled={{@settings.isUnconstrained}}
    />
  </div>
</template>;

<template>
  <form class="controls" aria-label="Options" {{on "input" @settings.read}}>
    <div>
      <Choice
        @settings={{@settings}}
        @name="mode"
        @label="Position by"
        @values={{array "attachment" "placement"}}
      />
      <Choice
        @settings={{@settings}}
        @name="shape"
        @label="Target"
        @values={{array "box" "wrapped link" "moving point"}}
      />
      {{#if @settings.isLink}}
        <Flag @settings={{@settings}} @name="inline" />
      {{else if @settings.isPoint}}
        <Flag @settings={{@settings}} @name="follow" />
      {{/if}}
    </div>
    {{#if @settings.usesPlacement}}
      <Placement @settings={{@settings}} />
    {{else}}
      <Attachment @settings={{@settings}} />
    {{/if}}
    <div>
      <Pixels @settings={{@settings}} @name="gap" @min="0" />
      <Flag @settings={{@settings}} @name="hideWhenDetached" />
    </div>
  </form>
</template>
