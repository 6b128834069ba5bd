import { modelFiles } from './headStart';
import { connect } from './connection';
import { serve } from './serve';

serve(connect(), modelFiles);
