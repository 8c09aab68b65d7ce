import {followMessage} from '../shapes/follow.js';
import {row} from '../shapes/row.js';

/** `file(1,2): error C2065: message`, as Visual Studio expects it of any tool. */
export default row({
  forms: ['paren'],
  label: /^(?:fatal )?(?<severity>[a-z]+)(?: (?<rule>[^\s:]+))? ?:(?: |$)/,
  follow: followMessage,
});
