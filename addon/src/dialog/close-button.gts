import type { TOC } from '@ember/component/template-only';
import { on } from '@ember/modifier';

interface CloseButtonSignature {
  Args: { label: string; onClick: () => void };
}

/** The cross is drawn here, and not in CSS, so that it shows with any stylesheet. */
const CloseButton: TOC<CloseButtonSignature> = <template>
  <button
    type="button"
    class="aloft-modal-close"
    aria-label={{@label}}
    {{on "click" @onClick}}
  ><svg width="16" height="16" viewBox="0 0 16 16" aria-hidden="true"><path
        d="M3.5 3.5l9 9m0-9l-9 9"
        stroke="currentColor"
        stroke-width="1.5"
        stroke-linecap="round"
      /></svg></button>
</template>;

export default CloseButton;
