import {
  capabilities,
  setComponentManager,
  setComponentTemplate,
} from '@ember/component';
import { precompileTemplate } from '@ember/template-compilation';
import type { ComponentLike } from '@glint/template';

interface Args {
  /** Called after the first render, and after each in which `watch` changed. */
  run: () => void;
  watch: unknown;
  /** Called on teardown, before anything that comes later in the template. */
  teardown?: () => void;
}

const manager = {
  capabilities: capabilities('3.13', {
    asyncLifecycleCallbacks: true,
    destructor: true,
    updateHook: true,
  }),
  createComponent: (_: object, { named }: { named: object }) => named,
  getContext: (args: Args) => args,
  updateComponent() {},
  didCreateComponent: (args: Args) => args.run(),
  didUpdateComponent: (args: Args) => args.run(),
  destroyComponent: (args: Args) => args.teardown?.(),
};

/**
 * Runs a callback once the whole render is in the DOM, but before any modifier.
 * A component manager's hooks are the only public way to get that moment.
 */
export const OnCommit = setComponentTemplate(
  // Reading `@watch` is what makes Glimmer call the update hook. An empty block
  // renders a comment, which `normalize()` cannot take away from Glimmer.
  precompileTemplate('{{#if @watch}}{{/if}}', { strictMode: true }),
  setComponentManager(() => manager, {}),
  // Glint has no type for a component with a manager of its own.
) as ComponentLike<{ Args: Args }>;
