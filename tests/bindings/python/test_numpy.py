"""NumPy's arrays cross the package, which does not import NumPy."""
import subprocess
import sys
import unittest

import numpy

import repack


class NumPy(unittest.TestCase):
    def test_arrays_of_any_type_and_order_go_in(self):
        expected = numpy.array([[1.0, 2], [3, 4], [5, 6]])
        for centers in (expected, numpy.asfortranarray(expected), expected.ravel(), expected.astype("f4"),
                        expected.astype(int), expected.astype(">f8"), numpy.repeat(expected, 2, axis=0)[::2]):
            sheet = repack.Instance(numpy.float32(9), numpy.int64(9), 1)
            sheet.add_centers(centers, locked=expected[:, 0] > 2, diameters=numpy.ones(3))
            numpy.testing.assert_array_equal(sheet.solve(add=numpy.int32(0)).centers, expected)
            self.assertEqual([disk.locked for disk in sheet.disks], [False, True, True])

    def test_a_wrong_shape_is_refused(self):
        self.assertRaisesRegex(ValueError, "2 numbers", repack.Instance(9, 9, 1).add_centers, numpy.ones((2, 3)))

    def test_no_disks_still_have_two_columns(self):
        self.assertEqual(numpy.asarray(repack.Instance(9, 9, 1).centers).shape, (0, 2))

    def test_it_is_not_required(self):
        subprocess.run([sys.executable, "-c", "import sys; sys.modules['numpy'] = None; import repack"], check=True)
