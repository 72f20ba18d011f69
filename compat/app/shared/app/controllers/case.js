import Controller from '@ember/controller';
import { set } from '@ember/object';

export default class CaseController extends Controller {
  isShown = true;
  toggle = () => set(this, 'isShown', !this.isShown);
}
