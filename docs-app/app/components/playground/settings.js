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

  get usesPlacement() {
    return this.mode === 'placement';
  }

  get isUnconstrained() {
    return this.to === 'nothing';
  }

  get options() {
    const { usesPlacement, to, flip, pin } = this;
    const constraint = usesPlacement
      ? { to }
      : { to, attachment: flip, pin: pin || undefined };
    return {
      ...(usesPlacement
        ? { placement: this.placement }
        : {
            attachment: this.attachment,
            targetAttachment: this.targetAttachment,
          }),
      gap: this.gap || undefined,
      offset: lengths(this.offsetY, this.offsetX),
      targetOffset: lengths(this.targetOffsetY, this.targetOffsetX),
      constraints: this.isUnconstrained ? undefined : [constraint],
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
