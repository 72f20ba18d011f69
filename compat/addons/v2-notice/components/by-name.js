import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';

export default setComponentTemplate(
  precompileTemplate('<EmberWormhole @to="notices">{{yield}}</EmberWormhole>'),
  templateOnly(),
);
