import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';
import Wormhole from 'ember-wormhole/components/ember-wormhole';

export default setComponentTemplate(
  precompileTemplate('<Wormhole @to="notices">{{yield}}</Wormhole>', {
    strictMode: true,
    scope: () => ({ Wormhole }),
  }),
  templateOnly(),
);
