"""Times SciPy on two point sets. Arguments: a file of float64 columns, a method, the runs and the axes."""

import json
import sys
import time

import numpy
import scipy
from scipy.spatial import cKDTree
from scipy.spatial.distance import directed_hausdorff

path, method, runs, axes = sys.argv[1:]
columns = numpy.fromfile(path).reshape(2, int(axes), -1)
p, q = (numpy.ascontiguousarray(side.T) for side in columns)
times = []
for _ in range(int(runs)):
    start = time.perf_counter()
    value = cKDTree(q).query(p)[0].max() if method == "tree" else directed_hausdorff(p, q)[0]
    times.append(1000 * (time.perf_counter() - start))
print(json.dumps({"ms": sorted(times)[len(times) // 2], "result": value, "version": scipy.__version__}))
