"""Writes the fuzzers' first inputs into FOLDER/<target>/."""

import pathlib
import random
import struct
import sys

from placed_seeds import placed_seeds
from raster_seeds import raster_seeds

TESTS = pathlib.Path(__file__).parent.parent
SQUARE = [(0, 0, 0), (1.25, 0, 0), (1, 1, 0.123456), (0, 1, 0)]


def rows(pattern):
    return "".join(pattern.format(*point) + "\n" for point in SQUARE)


def packed(pattern):
    return b"".join(struct.pack(pattern, *point) for point in SQUARE)


def ply(form, vertex, rest):
    properties = "".join(f"property {entry}\n" for entry in vertex.split(","))
    return f"ply\nformat {form} 1.0\ncomment TextureFile a.png\nelement vertex 4\n{properties}{rest}end_header\n"


FACE = "element face 1\nproperty list uchar int vertex_indices\n"
FACET = bytes(12) + packed("<3f")[:36] + b"\x1f\x80"
IFC = """ISO-10303-21;DATA; /* a */
#1=IFCPROJECT('p',$,$,$,$,$,$,(#9),#2);#2=IFCUNITASSIGNMENT((#3));#9=IFCCONTEXT($,'Model',3,$,#12,#15);
#3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,$,#4);#4=IFCMEASURE(IFCA(2.),#5);#5=IFCSIUNIT(*,$,.MILLI.);
#6=IFCWALL('w',$,'a''\\X2\\00FC\\X0\\ \\S\\a',$,$,#10,#7);#7=IFCPRODUCTDEFINITIONSHAPE($,$,(#8));
#10=IFCLOCALPLACEMENT($,#12);#11=IFCCARTESIANPOINT((0.,0.,0.));#12=IFCAXIS2PLACEMENT3D(#11,$,$);
#13=IFCLIST(((0.,0.,0.),(4.,0.,0.),(0.,4.,0.),(1.,1.,0.),(2.,1.,0.),(1.,2.,0.)));
#14=IFCCARTESIANPOINT((3.,0.,0.));#15=IFCDIRECTION((0.,1.,0.5));#16=IFCCARTESIANPOINT((3.,2.,0.));
#17=IFCCIRCLE(#12,3.);#18=IFCPOLYLINE((#11,#14,#16));#19=IFCISHAPEPROFILEDEF($,$,$,2.,3.,0.5,0.5,0.1);
#8=IFCSHAPEREPRESENTATION($,'Body',$,(#20));{}
END-ISO-10303-21;"""
FACE_ON = (
    "#20=IFCADVANCEDBREP(#21);#21=IFCCLOSEDSHELL((#22));#22=IFCADVANCEDFACE((#23),#30,.T.);"
    "#23=IFCFACEBOUND(#24,.T.);#24=IFCEDGELOOP((#25));#25=IFCORIENTEDEDGE(*,*,#26,.T.);"
    "#26=IFCEDGECURVE(#27,#27,#17,.T.);#27=IFCVERTEXPOINT(#14);#28=IFCARBITRARYOPENPROFILEDEF($,$,#18);#30="
)
EXTRUDED = "#20=IFCEXTRUDEDAREASOLID(#30,$,#15,2.);#30="
OUTLINE = EXTRUDED + "IFCARBITRARYPROFILEDEFWITHVOIDS($,$,#31,(#18));#31="
SEEDS = {
    "ifc": [IFC.format(shape) for shape in [
        "#20=IFCPOLYGONALFACESET(#13,$,(#21),(1,2,3,4,5,6));#21=IFCFACE((1,2,3),((4,5,6)));"
        "#22=IFCSTYLEDITEM(#20,(#23));#23=IFCSURFACESTYLE('s',$,(#24));"
        "#24=IFCSURFACESTYLERENDERING(#25,0.5,#25);#25=IFCCOLOURRGB($,1.,0.,0.);",
        "#20=IFCMAPPEDITEM(#21,#22);#21=IFCMAP(#12,#23);#22=IFCOPERATOR($,#15,#11,2.);#23=IFCA($,$,$,(#24));"
        "#24=IFCTRIANGULATEDFACESET(#13,$,$,((1,2,3)));#25=IFCINDEXEDCOLOURMAP(#24,1.,#13,(1));",
        "#20=IFCSWEPTDISKSOLID(#21,1.,0.5,0.,0.5,1.);#21=IFCINDEXEDPOLYCURVE(#13,(IFCARCINDEX((1,2,3))));"
        "#23=IFCRELASSOCIATESMATERIAL($,$,$,$,(#6),#24);#24=IFCMATERIAL('m');",
        "#20=IFCBOOLEANRESULT(.DIFFERENCE.,#21,#22);#21=IFCBLOCK(#12,4.,3.,2.);#23=IFCPLANE(#12);"
        "#22=IFCPOLYGONALBOUNDEDHALFSPACE(#23,.F.,#12,#18);#24=IFCRELVOIDSELEMENT($,$,$,$,#6,#25);"
        "#25=IFCOPENINGELEMENT('o',$,$,$,$,$,#26);#26=IFCPRODUCTDEFINITIONSHAPE($,$,(#27));"
        "#27=IFCA($,$,$,(#28));#28=IFCRIGHTCIRCULARCONE(#12,3.,1.);",
        "#20=IFCSPHERE(#12,1.);#21=IFCWALL('g',$,$,$,$,#22,#7);#22=IFCGRIDPLACEMENT(#23,#15);"
        "#23=IFCVIRTUALGRIDINTERSECTION((#24,#25),(1.,0.));#24=IFCA($,#17,.T.);#25=IFCA($,#18,.F.);"
        "#26=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#6),#27);#27=IFCPROPERTYSET('p',$,'n',$,(#28));"
        "#28=IFCA('a',$,(IFCREAL(1.),.T.));#29=IFCSITE('s',$,$,$,$,$,$,$,$,(1,2,3),(4,5,6));"
        "#30=IFCMAPCONVERSION($,#2,1.,2.,3.,1.,1.);",
        "#20=IFCREVOLVEDAREASOLIDTAPERED(#19,$,#21,2.,#22);#21=IFCA(#14,#15);#22=IFCCIRCLEPROFILEDEF($,$,$,1.);",
        "#20=IFCSURFACECURVESWEPTAREASOLID(#19,$,#18,0.,2.,#21);#21=IFCCYLINDRICALSURFACE(#12,3.);",
        EXTRUDED + "IFCCOMPOSITEPROFILEDEF($,$,(#31,#32));#31=IFCCENTERLINEPROFILEDEF($,$,#18,0.2);"
        "#32=IFCMIRROREDPROFILEDEF($,$,#33);#33=IFCRECTANGLEHOLLOWPROFILEDEF($,$,$,3.,2.,0.5,0.1,0.2);",
        OUTLINE + "IFCCOMPOSITECURVE((#32));#32=IFCCOMPOSITECURVESEGMENT($,.T.,#33);"
        "#33=IFCTRIMMEDCURVE(#17,(#14),(IFCA(4.)),.T.,$);",
        OUTLINE + "IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#11,#14,#16),$,$,$,(3,3),(0.,1.),$,(1.,2.,1.));",
        FACE_ON + "IFCSPHERICALSURFACE(#12,3.);",
        FACE_ON + "IFCTOROIDALSURFACE(#12,2.,1.);",
        FACE_ON + "IFCSURFACEOFREVOLUTION(#28,$,#31);#31=IFCA(#11,#15);",
        FACE_ON + "IFCSURFACEOFLINEAREXTRUSION(#28,$,#15,1.);",
        FACE_ON + "IFCBSPLINESURFACEWITHKNOTS(1,1,((#31,#32),(#33,#34)),$,$,$,$,(2,2),(2,2),(0.,1.),(0.,1.));"
        "#31=IFCCARTESIANPOINT((-4.,-4.,0.1));#32=IFCCARTESIANPOINT((-4.,4.,0.));"
        "#33=IFCCARTESIANPOINT((4.,-4.,0.));#34=IFCCARTESIANPOINT((4.,4.,0.1));",
    ]],
    "obj": [
        "mtllib a.mtl\no a\ng b\nusemtl c\n" + rows("v {} {} {} 1 0 0")
        + "vt 0 1\nvn 0 0 1\ns 1\nf 1 2 \\\n3 4 # c\ns off\nf -1/1/1 -2//1 -3/1\n",
        "newmtl a\nKd 1 0 0\nKe 1\nd -halo 0.5\nTr 0,5\nmap_Kd -s 2 2 -o 1 -clamp on -mm 0 1 a b.png\nmap_d c\n"
        "newmtl b\nillum 4\nTf 0.5\nKe 1\nmap_Ke d\n",
    ],
    "off": [
        "OFF\n4 2 0\n" + rows("{} {} {}") + "4 0 1 2 3 255 0 0\n3 0 1 2 .5 .5 .5 .5\n",
        "STCN4nOFF 3 4 1 0\n" + rows("{} {} {} 2 0 0 1 1 0 0 1 0 1") + "4 0 1 2 3 7\n",
        b"OFF BINARY\n" + struct.pack(">3i", 4, 1, 0) + packed(">3f") + struct.pack(">5i3f", 3, 0, 1, 2, 3, 1, 0, 0),
    ],
    "placed": placed_seeds(),
    "ply": [
        ply("ascii", "float x,float y,float z,float nx,float s,float t,uchar red,uchar alpha",
            FACE + "property list uchar float texcoord\nproperty int texnumber\nproperty uchar green\n")
        + rows("{} {} {} 1 0 1 255 9") + "3 0 1 2 6 0 0 1 0 1 1 0 7\n",
        ply("binary_big_endian", "double x,double y,double z", FACE).encode()
        + packed(">3d") + struct.pack(">B4i", 4, 0, 1, 2, 3),
        ply("binary_little_endian", "float x,float y,float z",
            "element tristrips 1\nproperty list int short vertex_indices\n").encode()
        + packed("<3f") + struct.pack("<i5h", 5, 0, 1, 3, 2, -1),
    ],
    "rasters": raster_seeds(),
    "stl": [
        "solid a\nfacet normal 0 0 1\nouter loop\n" + rows("vertex {} {} {}") + "endloop\nendfacet\nendsolid a\n",
        b"solid COLOR=abcd".ljust(80) + struct.pack("<I", 2) + 2 * FACET,
    ],
    "saved": [file.read_bytes() for file in sorted(TESTS.glob("promises/bspw/*.bspw"))],
    "builder": [random.Random(seed).randbytes(20 * seed) for seed in range(1, 9)],
    "solids": [random.Random(seed).randbytes(10 + seed) for seed in range(30)],
}

for target, seeds in SEEDS.items():
    folder = pathlib.Path(sys.argv[1], target)
    folder.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        forms = [seed] if isinstance(seed, bytes) else [seed.encode(), seed.encode("utf-16")]
        for form, data in enumerate(forms):
            (folder / f"seed-{number}-{form}").write_bytes(data)
