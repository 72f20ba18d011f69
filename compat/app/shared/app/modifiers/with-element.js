import { capabilities, setModifierManager } from '@ember/modifier';

export default setModifierManager(
  () => ({
    capabilities: capabilities('3.22', { disableAutoTracking: true }),
    createModifier() {},
    installModifier: (_, element, { positional }) => positional[0](element),
    updateModifier() {},
    destroyModifier() {},
  }),
  class WithElement {},
);
