import {followMessage} from '../shapes/follow.js';
import {row} from '../shapes/row.js';

/** `file(1,2): error C2065: message`, as Visual Studio expects it of any tool. */
export default row({
  forms: ['paren'],
  label: /^(?<fatal>fatal )?(?<severity>[a-z]+)(?: (?<rule>[^\s:]+))? ?:(?: |$)/,
  // A compiler reads no more of a file after a fatal error.
  refine: (found, {fatal}) => (fatal === undefined ? found : {...found, unfinished: 'file'}),
  follow: followMessage,
});
