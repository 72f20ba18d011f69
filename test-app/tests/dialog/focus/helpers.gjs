import { press } from '../../helpers/real-input.js';
import { focusedId } from '../helpers.js';

export const B = <template>
  <button type="button" id={{@id}} ...attributes>{{@id}}</button>
</template>;

/** The ids that focus passes through. */
export async function walk(count, key = 'Tab') {
  const ids = [];
  while (count--) {
    await press(key);
    ids.push(focusedId());
  }
  return ids.join(' ');
}
