from biofuelbook.kernels import use_local_sockets

use_local_sockets()  # for nbval
