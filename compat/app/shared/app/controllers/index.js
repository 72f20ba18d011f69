import Controller from '@ember/controller';
import { set } from '@ember/object';

export default class IndexController extends Controller {
  to = 'first';
  change = (key, value) => set(this, key, value);
}
