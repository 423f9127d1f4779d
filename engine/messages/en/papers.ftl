### The papers' words that the page needs too. The others are in sheet-papers.ftl.

## Problems with a load's details. Each follows the name of its field.

container_number_form = must be four letters and seven digits, with U, J or Z as the fourth letter, such as CSQU 305438 3
container_number_check_digit = does not agree with its check digit. Compare each character of { $number } with the container
container_number_taken = is already that of container { $position } of this load
container_given_twice = is that of an earlier entry
container_changed = belongs to another container now, since the load has a new plan

## A logo that is refused

logo_too_many_bytes = The logo's file is larger than the limit of { $megabytes } MB.
logo_too_many_pixels = The logo has more than the limit of { $megapixels } million pixels. Save a smaller copy.
logo_unreadable = This file is not a PNG, JPEG, GIF or WebP picture, or it is damaged.
logo_blank = This logo would be invisible on white paper. Choose a darker one.

## Papers that would be too long. Each is a whole sentence.

papers_too_many_containers = This plan has { $count } containers, and one file holds at most { $most } declarations. Ask for one container at a time.
papers_too_many_lines = This packing list would have { $count } lines, and the limit is { $most }. Ask for one container at a time.
papers_too_many_labels = These would be { $count } labels, and the limit is { $most }. Put the cargo on pallets, or ask for one container at a time.

## Shared by the papers, the loading sheet and the page

papers_packing_list = Packing list
# VGM is the trade's short form of "verified gross mass" in most languages.
papers_vgm = Gross mass declaration (VGM)
papers_gross_mass = Gross mass declaration
papers_labels = Pallet labels
papers_company = Company
papers_customer = Customer
papers_booking = Booking reference
papers_shipper = Shipper
papers_consignee = Consignee
papers_equipment = Equipment
papers_seal = Seal number
papers_sealed = seal { $seal }
papers_number =
    { $kind ->
        [road] Vehicle or trailer number
        [van] Vehicle number
        [air] Unit number
        [pallet] Pallet number
        [carton] Carton number
       *[sea] Container number
    }
papers_position =
    { $kind ->
        [road] Vehicle { $position } of { $total }
        [van] Vehicle { $position } of { $total }
        [air] Unit { $position } of { $total }
        [pallet] Pallet { $position } of { $total }
        [carton] Carton { $position } of { $total }
       *[sea] Container { $position } of { $total }
    }
