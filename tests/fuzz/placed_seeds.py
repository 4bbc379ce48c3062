"""First inputs for placed.cpp: a letter that chooses the reader, and a file that uses much of it."""

import base64
import json
import struct
import zlib


def gltf():
    data = struct.pack("<12f6H4H", 0, 0, 0, 2, 0, 0, 2, 1, 0, 0, 1, 1, 0, 1, 2, 0, 2, 3, 0, 1, 0, 1)
    texture = {"index": 0, "extensions": {"KHR_texture_transform": {"rotation": 1, "texCoord": 0}}}
    attributes = {"POSITION": 0, "NORMAL": 0, "TEXCOORD_0": 2, "COLOR_0": 3, "JOINTS_0": 4, "WEIGHTS_0": 3}
    packing = {"buffer": 0, "byteLength": 60, "byteStride": 4, "count": 3, "mode": "ATTRIBUTES"}
    return json.dumps({
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0, "children": [1, 2], "rotation": [0, 0, 0, 1], "scale": [1, 2, 3]},
                  {"mesh": 0, "skin": 0, "camera": 0, "weights": [0.5]},
                  {"mesh": 0, "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 0}}}}],
        "skins": [{"joints": [0, 2]}], "cameras": [{"perspective": {"yfov": 1}}],
        "meshes": [{"primitives": [{"attributes": attributes, "indices": 1, "material": 0, "mode": 4,
                                    "targets": [{"POSITION": 3}]}]}],
        "materials": [{"pbrMetallicRoughness": {"baseColorTexture": texture, "baseColorFactor": [1, 0, 0, 1]},
                       "emissiveFactor": [1, 0, 0], "alphaMode": "MASK", "alphaCutoff": 0.5,
                       "extensions": {"KHR_materials_transmission": {"transmissionFactor": 1}}}],
        "textures": [{"source": 0, "sampler": 0}], "samplers": [{"wrapS": 33071}], "images": [{"bufferView": 1}],
        "accessors": [
            {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
            {"bufferView": 1, "componentType": 5123, "count": 6, "type": "SCALAR", "byteOffset": 0},
            {"bufferView": 1, "componentType": 5120, "count": 4, "type": "VEC2", "normalized": True},
            {"componentType": 5126, "count": 4, "type": "VEC3", "sparse": {
                "count": 2, "indices": {"bufferView": 1, "componentType": 5123}, "values": {"bufferView": 0}}},
            {"componentType": 5121, "count": 4, "type": "VEC4"}],
        "bufferViews": [{"buffer": 0, "byteLength": 48, "byteStride": 12},
                        {"buffer": 0, "byteOffset": 48, "byteLength": 20},
                        {"buffer": 0, "extensions": {"EXT_meshopt_compression": packing}}],
        "buffers": [{"uri": "data:;base64," + base64.b64encode(data).decode()}],
    }, separators=(",", ":"))


INPUTS = '<input semantic="VERTEX" offset="0"/><input semantic="TEXCOORD" source="#p" set="1"/>'
COLLADA = f"""<COLLADA><asset><unit meter="0.5"/><up_axis>Z_UP</up_axis></asset><image id="i"><data>ff01</data></image>
<library_effects><effect id="e"><profile_COMMON><newparam sid="s"><sampler2D><source>i</source></sampler2D></newparam>
<technique><phong><diffuse><texture texture="s"/></diffuse><emission><color>1 0 0 1</color></emission>
<transparent opaque="RGB_ZERO"><color>0.5 0 0 1</color></transparent><transparency><float>1</float></transparency>
</phong></technique></profile_COMMON></effect></library_effects><material id="m"><instance_effect url="#e"/></material>
<geometry id="g"><mesh><source id="p"><float_array>0 0 0 4 0 0 4 4 0 0 4 0 1 1 0 3 1 0 3 3 0</float_array>
<technique_common><accessor offset="0" stride="3"/></technique_common></source><vertices>
<input semantic="POSITION" source="#p"/><input semantic="COLOR" source="#p"/></vertices>
<polylist material="m">{INPUTS}<vcount>3 3</vcount><p>0 1 2 0 2 3</p></polylist><tristrips>{INPUTS}<p>0 1 3 2</p></tristrips>
<polygons>{INPUTS}<ph><p>0 1 2 3</p><h>4 5 6</h></ph></polygons></mesh></geometry>
<controller id="c"><skin source="#g"/></controller><library_visual_scenes><visual_scene><node id="1"><rotate>0 0 1 30</rotate>
<skew>45 0 1 0 1 0 0</skew><instance_geometry url="#g"/><instance_camera/></node><node><lookat>1 2 3 0 0 0 0 1 0</lookat>
<instance_node url="#1"/><instance_controller url="#c"/></node></visual_scene></library_visual_scenes></COLLADA>"""

KML = "<kml>" + 2 * """<Model><Location><latitude>47</latitude></Location><Orientation><heading>30</heading></Orientation>
<Scale><x>2</x></Scale><Link><href>a/b.dae</href></Link></Model>""" + "</kml>\f" + COLLADA

FBX = """GlobalSettings: {Properties70: {P: "UpAxis","","","",2 P: "UnitScaleFactor","","","",2.54}}
Objects: {Geometry: 1,"","Mesh" {Vertices: *12 {a: 0,0,0,2,0,0,2,1,0,0,1,1} PolygonVertexIndex: *6 {a: 0,1,-3,0,2,-4}
LayerElementMaterial: 0 {MappingInformationType: "ByPolygon" Materials: *2 {a: 0,1}}
LayerElementSmoothing: 0 {MappingInformationType: "ByPolygon" Smoothing: *2 {a: 1,3}}
LayerElementUV: 0 {MappingInformationType: "ByPolygonVertex" ReferenceInformationType: "Index" UV: *4 {a: 0,0,1,0}
UVIndex: *6 {a: 0,1,0,0,0,0}}} Material: 2,"a::b","" {Properties70: {P: "DiffuseColor","","","",1,0,0 P: "Opacity","","","",0.5}}
Texture: 3,"","" {Properties70: {P: "Scaling","","","",2,1,1}} Video: 4,"","" {Filename: "a" Content: ,"AAAA"}
Model: 5,"","Camera" {Properties70: {P: "Lcl Scaling","","","",1,2,3}} Model: 6,"","Mesh" {Properties70: {
P: "InheritType","","","",2 P: "RotationOrder","","","",3 P: "Lcl Rotation","","","",9,0,0}}}
Connections: {C: "OO",5,0 C: "OO",6,5 C: "OO",1,6 C: "OO",2,6 C: "OP",3,2,"DiffuseColor" C: "OO",4,3}"""


def binary_fbx():
    def text(value):
        return b"S" + struct.pack("<I", len(value)) + value

    def number(value):
        return b"L" + struct.pack("<q", value)

    def records(start, children):
        out = b""
        for name, values, inner in children:
            head = bytes([len(name)]) + name + b"".join(values)
            body = head + (records(start + len(out) + 12 + len(head), inner) if inner else b"")
            out += struct.pack("<3I", start + len(out) + 12 + len(body), len(values), 0) + body
        return out + bytes(13)

    points = zlib.compress(struct.pack("<9d", 0, 0, 0, 1, 0, 0, 0, 1, 0))
    mesh = [(b"Vertices", [b"d" + struct.pack("<3I", 9, 1, len(points)) + points], []),
            (b"PolygonVertexIndex", [b"i" + struct.pack("<3I3i", 3, 0, 12, 0, 1, -3)], [])]
    objects = [(b"Geometry", [number(1), text(b""), text(b"Mesh")], mesh), (b"Model", [number(2), text(b"a\0\1b")], [])]
    links = [(b"C", [text(b"OO"), number(source), number(target)], []) for source, target in [(1, 2), (2, 0)]]
    return b"Kaydara FBX Binary  \0\x1a\0" + struct.pack("<I", 7400) + records(
        27, [(b"Objects", [], objects), (b"Connections", [], links)])


DXF = """0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 LAYER 2 A 62 31 70 0 0 BLOCK 2 B 10 1 0 3DFACE 62 0 11 1 22 2 33 3
0 SOLID 39 1 11 3 22 4 0 ARC 39 2 40 1 50 9 51 45 230 -1 0 LWPOLYLINE 70 1 39 2 43 0.5 10 0 42 1 10 4 20 0 10 4 20 3 0 ENDBLK
0 SECTION 2 ENTITIES 0 INSERT 8 A 2 B 41 2 50 30 70 2 44 9 440 33554483 0 POLYLINE 70 17 71 2 72 2 0 VERTEX 0 VERTEX 10 1
0 VERTEX 20 1 0 VERTEX 30 1 0 POLYLINE 70 64 8 \\U+5899 0 VERTEX 0 VERTEX 10 1 0 VERTEX 20 1 0 VERTEX 71 1 72 -2 73 3
0 MESH 10 0 10 1 10 0 20 1 93 4 90 3 90 0 90 1 90 2 0 ENDSEC 0 EOF"""

X3D = """<X3D><Scene><Transform DEF="1" rotation="0 1 0 1" scale="1 2 1"><Shape><Appearance><Material transparency="0.5"/>
<PixelTexture image="2 1 2 255 9"/><TextureTransform rotation="1"/></Appearance><IndexedFaceSet coordIndex="0 1 2 -1 0 2 3"
colorIndex="0 1" colorPerVertex="false" creaseAngle="1"><Coordinate DEF="2" point="0 0 0 1 0 0 1 1 0 0 1 1"/>
<Color color="1 0 0 0 1 0"/></IndexedFaceSet></Shape></Transform><Switch whichChoice="0"><Transform USE="1"/></Switch>
<Shape><TriangleStripSet stripCount="4"><Coordinate USE="2"/></TriangleStripSet></Shape><Shape><Cone height="3"/></Shape>
<Shape><Extrusion spine="0 0 0 0 1 0 1 2 0" scale="1 1 2 1"/></Shape><Viewpoint fieldOfView="1"/><Inline url="b.x3d"/>
</Scene></X3D>\f<X3D><Scene><Shape><ElevationGrid xDimension="2" zDimension="2" height="0 1 0 2"/></Shape></Scene></X3D>"""

MANUFACTURING = """<model><resources><basematerials id="2"><base displaycolor="#FF000080"/></basematerials>
<colorgroup id="3"><color color="#00FF00"/></colorgroup><texture2d id="4" path="/t"/><texture2dgroup id="5" texid="4">
<tex2coord u="1" v="1"/></texture2dgroup><multiproperties id="7" pids="2 5"><multi pindices="0 0"/></multiproperties>
<compositematerials id="0" matid="2" matindices="0"><composite values="1"/></compositematerials>
<object id="1" pid="0" pindex="0"><mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="2" y="0" z="0"/><vertex x="0" y="3" z="0"/>
</vertices><triangles><triangle v1="0" v2="1" v3="2" pid="7" p1="0"/><triangle v1="0" v2="2" v3="1"/></triangles></mesh></object>
<object id="6"><components><component objectid="1" transform="1 0 0 0 1 0 0 0 1 2 3 4"/></components></object></resources>
<build><item objectid="6"/></build></model>"""


AC3D = """AC3Dc\nMAT "a"\nrgb 1 0 0\ndata 1\nx\nENDMAT\nMATERIAL b emis 0 1 0 trans 0.5\nOBJECT group\nloc 1 2 3\nkids 1
OBJECT poly\nname "n"\ndata 3\nabc\ntexture "t"\ntexrep 2 2\nsubdiv 1\ncrease 45\nrot 0 1 0 -1 0 0 0 0 1\nnumvert 4\n0 0 0\n1 0 0\n0 1 0
1 1 2 0 0 1\nnumsurf 2\nSURF 0x10\nmat 1\nrefs 3\n0 0 0\n1 1 0\n2 0 1\nSURF 0x24\nrefs 4\n2\n1\n3\n0\nkids 0\n"""


def studio():
    def chunk(name, *parts):
        return struct.pack("<HI", name, 6 + sum(map(len, parts))) + b"".join(parts)

    faces = chunk(0x4120, struct.pack("<5H", 1, 0, 1, 2, 0), chunk(0x4150, b"\1\0\0\0"), chunk(0x4130, b"m\0\1\0\0\0"))
    mesh = chunk(0x4100, chunk(0x4110, struct.pack("<H9f", 3, 0, 0, 0, 1, 0, 0, 0, 1, 0)), faces,
                 chunk(0x4160, struct.pack("<12f", -1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 0, 0)))
    material = chunk(0xAFFF, chunk(0xA000, b"m\0"), chunk(0xA020, chunk(0x10, struct.pack("<3f", 1, 0, 0))),
                     chunk(0xA200, chunk(0xA300, b"a\0"), chunk(0xA354, struct.pack("<f", 2))))
    camera = chunk(0x4700, struct.pack("<8f", 0, 0, 9, 0, 0, 0, 0, 35))
    node = chunk(0xB002, chunk(0xB010, b"a\0\0\0\0\0\xff\xff"), chunk(0xB021, bytes(10), struct.pack("<2IH4f", 1, 0, 0, 1, 0, 0, 1)))
    return chunk(0x4D4D, chunk(0x3D3D, material, chunk(0x4000, b"a\0", mesh, camera)), chunk(0xB000, node))


def placed_seeds():
    texts = ["g" + gltf(), "c" + COLLADA, "k" + KML, "f" + FBX, "d" + "\n".join(DXF.split()), "x" + X3D, "m" + MANUFACTURING,
             "a" + AC3D]
    binary_dxf = b"AutoCAD Binary DXF\r\n\x1a\0\0\0SECTION\0\2\0ENTITIES\0\0\0SOLID\0" + struct.pack("<HdHd", 11, 1, 22, 1) + b"\0\0EOF\0"
    return [text.encode() for text in texts] + [b"f" + binary_fbx(), b"s" + studio(), b"d" + binary_dxf]
