import Controller from '@ember/controller';
import { set } from '@ember/object';

export default class CrowdController extends Controller {
  rows = Array.from({ length: 30 }, (_, index) => index);
  isShown = true;
  to = 'left';
  change = (key, value) => set(this, key, value);
}
