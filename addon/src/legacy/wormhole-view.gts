import type Owner from '@ember/owner';
import Component from '@glimmer/component';
import { BlockContent } from '../portal/block-content.ts';
import { Placeholder } from '../portal/placeholder.gts';
import Portal, { type Destination } from '../portal/portal.gts';
import type { Wormhole } from '../portal/wormhole.ts';
import { runInit } from './classic.ts';
import { WormholeElement } from './wormhole-element.ts';

interface WormholeViewSignature {
  Element: HTMLDivElement;
  Args: { component: { args: object }; wormhole: Wormhole };
  Blocks: { default: [] };
}

/** What `<EmberWormhole>` renders. */
export default class WormholeView extends Component<WormholeViewSignature> {
  private readonly element = new WormholeElement(this.args.component);

  constructor(owner: Owner, args: WormholeViewSignature['Args']) {
    super(owner, args);
    runInit(args.component);
  }

  private readonly destination = (placeholder: Node): Destination => {
    const destination = this.args.wormhole.destination(placeholder);
    return (destination === 'in-place' && this.element.current) || destination;
  };

  <template>
    {{~#in-element this.element.scratch insertBefore=null~}}
      <div
        id={{this.element.id}}
        class={{this.element.classes}}
        ...attributes
      ></div>
    {{~/in-element~}}
    {{~#if this.element.current~}}
      <Placeholder @node={{this.element.current}} />
    {{~/if~}}
    <Portal
      @destination={{this.destination}}
      @onMissing={{@wormhole.explain}}
      @waits={{@wormhole.waits}}
      @contentType={{BlockContent}}
    >{{yield}}</Portal>
  </template>
}
