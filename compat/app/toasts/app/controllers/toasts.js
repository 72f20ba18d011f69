import Controller from '@ember/controller';
import { set } from '@ember/object';
import { service } from '@ember/service';

export default class ToastsController extends Controller {
  @service flashMessages;
  @service notifications;

  change = (key, value) => set(this, key, value);
  notify = () => this.notifications.success('Saved', { autoClear: false });
  flash = () => this.flashMessages.success('Saved', { sticky: true });
}
