import { tracked } from '@glimmer/tracking';

const lengths = (vertical, horizontal) =>
  vertical || horizontal ? `${vertical}px ${horizontal}px` : undefined;

/** A value as it is written in a template. */
function literal(value) {
  if (typeof value === 'string') return `"${value}"`;
  if (Array.isArray(value)) return `(array ${value.map(literal).join(' ')})`;
  if (typeof value === 'object') return `(hash ${pairs(value).join(' ')})`;
  return String(value);
}

const pairs = (object) =>
  Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${literal(value)}`);

/** What the controls hold, and the modifier's arguments that follow from it. */
export default class Settings {
  @tracked mode = 'attachment';
  @tracked attachment = 'bottom center';
  @tracked targetAttachment = 'top center';
  @tracked placement = 'top';
  @tracked gap = 12;
  @tracked offsetY = 0;
  @tracked offsetX = 0;
  @tracked targetOffsetY = 0;
  @tracked targetOffsetX = 0;
  @tracked to = 'scrollParent';
  @tracked flip = 'together';
  @tracked pin = false;
  @tracked hideWhenDetached = true;
  @tracked fallbacks = 'true';
  @tracked boundary = 'clipping';
  @tracked padding = 8;
  @tracked arrowPadding = 14;
  @tracked slide = true;
  @tracked fitHeight = false;
  @tracked fitWidth = false;
  @tracked shape = 'box';
  @tracked inline = true;
  @tracked follow = true;

  get usesPlacement() {
    return this.mode === 'placement';
  }

  get isUnconstrained() {
    return this.to === 'nothing';
  }

  get isLink() {
    return this.shape === 'wrapped link';
  }

  get isPoint() {
    return this.shape === 'moving point';
  }

  /** Fitting only shows with more content than there is room for. */
  get isLong() {
    return this.usesPlacement && (this.fitHeight || this.fitWidth);
  }

  get #placementOptions() {
    const { fallbacks } = this;
    const flips = { true: undefined, false: false };
    return {
      placement: this.placement,
      flip: fallbacks in flips ? flips[fallbacks] : fallbacks.split(', '),
      slide: this.slide ? undefined : false,
      boundary: this.boundary === 'window' ? undefined : this.boundary,
      padding: this.padding || undefined,
      arrowPadding: this.arrowPadding || undefined,
      fitHeight: this.fitHeight || undefined,
      fitWidth: this.fitWidth || undefined,
    };
  }

  get #attachmentOptions() {
    const { attachment, targetAttachment, to, flip, pin } = this;
    return {
      attachment,
      targetAttachment,
      offset: lengths(this.offsetY, this.offsetX),
      targetOffset: lengths(this.targetOffsetY, this.targetOffsetX),
      constraints: this.isUnconstrained
        ? undefined
        : [{ to, attachment: flip, pin: pin || undefined }],
    };
  }

  get options() {
    return {
      ...(this.usesPlacement
        ? this.#placementOptions
        : this.#attachmentOptions),
      gap: this.gap || undefined,
      inline: (this.isLink && this.inline) || undefined,
      follow: this.isPoint && this.follow ? 'frame' : undefined,
      hideWhenDetached: this.hideWhenDetached || undefined,
    };
  }

  get template() {
    return [
      '<div',
      '  {{tether',
      '    this.target',
      ...pairs(this.options).map((pair) => `    ${pair}`),
      '  }}',
      '>',
      '  Element',
      '</div>',
    ].join('\n');
  }

  /** Takes the value of the form control that changed. */
  read = ({ target: { name, type, value, checked, valueAsNumber } }) => {
    this[name] = { checkbox: checked, range: valueAsNumber }[type] ?? value;
  };
}
