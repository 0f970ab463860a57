"""Times SciPy on two point sets. Arguments: a file of float64 columns, a method and the number of axes."""

import json
import sys
import time

import numpy
import scipy
from scipy.spatial import cKDTree
from scipy.spatial.distance import directed_hausdorff

path, method, axes = sys.argv[1:]
columns = numpy.fromfile(path).reshape(2, int(axes), -1)
p, q = (numpy.ascontiguousarray(side.T) for side in columns)
work = {
    "tree": lambda: cKDTree(q).query(p)[0].max(),
    "fastest tree": lambda: cKDTree(q, balanced_tree=False, compact_nodes=False).query(p, workers=-1)[0].max(),
    "directed_hausdorff": lambda: directed_hausdorff(p, q)[0],
}[method]
start = time.perf_counter()
value = work()
print(json.dumps({"ms": 1000 * (time.perf_counter() - start), "result": value, "version": scipy.__version__}))
