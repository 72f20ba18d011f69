import Controller from '@ember/controller';
import { set } from '@ember/object';

export default class LayersController extends Controller {
  clicks = 0;
  change = (key, value) => set(this, key, value);
  count = () => set(this, 'clicks', this.clicks + 1);

  get failure() {
    throw new Error("The app's own error");
  }
}
