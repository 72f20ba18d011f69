import { addModalRoot } from '../app/modal-root.ts';

export default { name: 'add-modals-container', initialize: addModalRoot };
