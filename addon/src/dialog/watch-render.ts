import {
  capabilities,
  setComponentManager,
  setComponentTemplate,
} from '@ember/component';
import { precompileTemplate } from '@ember/template-compilation';
import type { ComponentLike } from '@glint/template';

interface Args {
  /** Called just after each render of the block, with whether it got to the end. */
  onRendered: (isComplete: boolean) => void;
}

class Watch {
  isComplete = false;

  constructor(readonly onRendered: Args['onRendered']) {}

  start(): this {
    this.isComplete = false;
    // An error may end the run loop too, so this does not use its queues.
    void Promise.resolve().then(() => this.onRendered(this.isComplete));
    return this;
  }
}

const complete = (watch: Watch) => void (watch.isComplete = true);

const manager = {
  capabilities: capabilities('3.13', {
    asyncLifecycleCallbacks: true,
    updateHook: true,
  }),
  createComponent: (_: object, { named }: { named: object }) =>
    new Watch((named as Args).onRendered).start(),
  updateComponent: (watch: Watch) => void watch.start(),
  didCreateComponent: complete,
  didUpdateComponent: complete,
  getContext: (watch: Watch) => watch,
};

/**
 * Finds out whether its block threw, which Ember tells no component. A component
 * manager hears of each render of the block before it starts, and hears again
 * only if it ends.
 */
export const WatchRender = setComponentTemplate(
  precompileTemplate('{{yield}}', { strictMode: true }),
  setComponentManager(() => manager, {}),
  // Glint has no type for a component with a manager of its own.
) as ComponentLike<{ Args: Args; Blocks: { default: [] } }>;
